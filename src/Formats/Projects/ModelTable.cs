using System.Text;
using StopeGrid.Formats.Models.Readers.Delimited;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Projects;

/// <summary>Binds <c>[model]</c>: how the block model is read, and what its rock weighs.</summary>
internal static class ModelTable
{
    public static readonly Key Keys = Key.Table(
        "model",
        Key.Text("file"),
        Key.Of(Tonnage.DensityKey, KeyKind.NumberOrColumn),
        Key.Choice("density_unit", Units.DensityUnits),
        Key.Number(Tonnage.WasteDensityKey),
        Key.Text("ore_fraction"),
        Key.Choice("ore_fraction_unit", "fraction", "%", "volume").Or("fraction"),
        Key.Texts("missing"),
        Key.Choice("length_unit", Units.MetresPerUnit.Keys),
        Key.Choice<ModelFormat>("format"),
        Key.Text("encoding"),
        Key.Text("separator"),
        Key.Choice("decimal", ".", ","),
        Key.Integer("header_line").From(1).To(2000),
        Key.Texts("columns"),
        Key.Flag("ragged"),
        Key.Text("sheet"),
        Key.Text("element"),
        Key.Choice<CellOrder>("cell_order"),
        Key.Text("x"),
        Key.Text("y"),
        Key.Text("z"),
        Key.Text("dx"),
        Key.Text("dy"),
        Key.Text("dz"),
        Key.Numbers("block_size", length: 3).Above(0).To(1e6),
        Key.Choice<Coordinates>("coordinates"),
        Key.Choice<Anchor>("anchor"),
        Key.Numbers("origin", length: 3).From(-1e9).To(1e9),
        Key.Numbers("rotation", "degrees").From(-360).To(360),
        Key.Text("rotation_axes").Or(Rotation.DefaultAxes),
        Key.Integer("first_index").From(0).To(1),
        Key.Flag("index_down"),
        Key.Numbers("grid", length: 3).From(1)
    );

    public static ModelSettings Bind(Section model, Section economics, string file)
    {
        CheckKeys(model);
        return new ModelSettings(file)
        {
            Format = model.FindChoice<ModelFormat>("format"),
            LengthUnit = model.FindText("length_unit"),
            DensityUnit = model.FindText("density_unit"),
            OreFractionUnit = BindOreFractionUnit(model),
            ValuePerShortTon = economics.Text("value_per") == "st",
            Missing = model.Texts("missing"),
            Encoding = BindEncoding(model),
            Separator = BindSeparator(model),
            DecimalMark = model.FindText("decimal")?[0],
            HeaderLine = model.FindInteger("header_line"),
            Names = model.Texts("columns"),
            Ragged = model.Flag("ragged"),
            Sheet = model.FindText("sheet"),
            Element = model.FindText("element"),
            CellOrder = model.FindChoice<CellOrder>("cell_order"),
            PositionColumns = [model.FindText("x"), model.FindText("y"), model.FindText("z")],
            SizeColumns = [model.FindText("dx"), model.FindText("dy"), model.FindText("dz")],
            BlockSize = model.FindPoint("block_size"),
            Coordinates = model.FindChoice<Coordinates>("coordinates"),
            Anchor = model.FindChoice<Anchor>("anchor"),
            Origin = model.FindPoint("origin"),
            Axes = BindAxes(model),
            FirstIndex = model.FindInteger("first_index"),
            IndexDown = model.Flag("index_down"),
            Grid = model.FindPoint("grid"),
        };
    }

    public static Tonnage BindTonnage(Section model)
    {
        var tonnage = new Tonnage
        {
            Density = model.NumberOrColumn("density"),
            OreFraction = model.FindText("ore_fraction"),
        };
        var defaultWasteDensity = tonnage.Density.FindNumber() ?? tonnage.WasteDensity;
        return tonnage with { WasteDensity = model.FindNumber("waste_density") ?? defaultWasteDensity };
    }

    private static void CheckKeys(Section model)
    {
        if (model.Has("density_unit") && model.FindNumber("density") is not null)
        {
            throw model.Error(
                "density_unit",
                "describes a column, and model.density is a number, which is always in t/m3. Remove it."
            );
        }
        if (!model.Numbers("grid").All(double.IsInteger))
            throw model.Error("grid", "counts cells. Give three whole numbers.");
        WarnIfAlone(model, "ore_fraction_unit", needs: "ore_fraction");
        WarnIfAlone(model, "rotation_axes", needs: "rotation");
    }

    private static void WarnIfAlone(Section model, string key, string needs)
    {
        if (model.Has(key) && !model.Has(needs))
            model.Warn(key, $"has no effect without model.{needs}. Add that, or remove this.");
    }

    private static OreFractionUnit BindOreFractionUnit(Section model) =>
        model.Text("ore_fraction_unit") switch
        {
            "%" => OreFractionUnit.Percent,
            "volume" => OreFractionUnit.Volume,
            _ => OreFractionUnit.Fraction,
        };

    private static Encoding? BindEncoding(Section model)
    {
        if (model.FindText("encoding") is not { } name)
            return null;
        return InputFile.FindEncoding(name)
            ?? throw model.Error(
                "encoding",
                $"is {Wording.Quote(name)}, which is not known. Give a name such as \"utf-8\" or \"windows-1251\"."
            );
    }

    private static char? BindSeparator(Section model) =>
        model.FindText("separator") switch
        {
            null => null,
            var name when DelimitedReader.Separators.TryGetValue(name, out var named) => named,
            [var mark] when !char.IsLetterOrDigit(mark) && mark is not ('"' or '.' or '-') => mark,
            _ => throw model.Error("separator", "must be one mark, such as \";\", or the word \"tab\" or \"space\"."),
        };

    private static Frame? BindAxes(Section model)
    {
        var angles = model.Numbers("rotation");
        var axes = model.Text("rotation_axes").ToLowerInvariant();
        if (axes.Length > 3 || axes.Any(axis => axis is not ('x' or 'y' or 'z')))
            throw model.Error("rotation_axes", "must be up to three of the letters x, y and z, such as \"zxz\".");
        if (angles.Length > axes.Length)
        {
            throw model.Error(
                "rotation",
                $"has {angles.Length} angles for the axes \"{axes}\". Give one for each letter of rotation_axes."
            );
        }
        return angles.Length == 0 ? null : Rotation.FromAngles(angles, axes);
    }
}
