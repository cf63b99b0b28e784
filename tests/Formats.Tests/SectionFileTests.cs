using System.Text;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Sections;
using StopeGrid.Mining;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Formats.Tests;

public sealed class SectionFileTests : IDisposable
{
    private const string Box = "[[0, 0], [12, 0], [12, 25], [0, 25]]";
    private const string ConstantStress = "\"horizontal\": 17.55, \"vertical\": 11.7, \"out_of_plane\": 14.04";

    /// <summary>A stress that grows with depth. Append the elevation of the surface.</summary>
    private const string GravityStress =
        "\"horizontal_ratio\": 1.5, \"out_of_plane_ratio\": 1.2, \"surface_elevation\": ";

    private const string MohrCoulomb = "\"mohr-coulomb\", \"cohesion\": 2, \"friction\": 50, \"tensile\": 0.3";

    private const string ValidFile = $$"""
        {"outline": {{Box}},
         "stress": { {{ConstantStress}} }, "poisson": 0.25,
         "criterion": {"kind": {{MohrCoulomb}} },
         "points": [[13, 12.5]]}
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(
        Box,
        "[[0, 0], [12, 25], [12, 0], [0, 25]]",
        "line 1: outline crosses itself: the side from [0, 0] to [12, 25] meets the side from [12, 0] to [0, 25]"
    )]
    [InlineData(Box, "[[0, 0], [12, 0], [6, 5], [12, 25], [0, 25], [6, 5]]", "crosses itself")]
    [InlineData(Box, "[[0, 0], [5, 0], [12, 0]]", "crosses itself")]
    [InlineData(Box, "[[0, 0], [12, 0], [0, 0]]", "needs three different points")]
    [InlineData(Box, "[[0, 0], [12, 0], [12, 0.01]]", "too thin")]
    [InlineData(Box, "[[0, 0, 0], [12, 0, 0], [12, 25, 0]]", "[x, y] pairs")]
    [InlineData("[13, 12.5]", "[6, 12.5]", "line 4: points has [6, 12.5], point 1, inside the opening")]
    [InlineData("0.25", "0.5", "line 2: poisson")]
    [InlineData("0.25", "0.25, \"poisson\": 0.3", "given twice")]
    [InlineData("0.25,", "0.25", "line 3: this is not valid JSON")]
    [InlineData("11.7", "NaN", "line 2: this is not valid JSON at \"NaN")]
    [InlineData(ValidFile, " ", "is empty")]
    [InlineData("\"friction\": 50", "\"friction\": 90", "line 3: criterion.friction")]
    [InlineData("\"cohesion\": 2", "\"cohesion\": -2", "criterion.cohesion")]
    [InlineData("\"cohesion\": 2", "\"cohesoin\": 2", "cohesoin")]
    [InlineData("\"cohesion\": 2", "\"gsi\": 2", "criterion.gsi is not part of mohr-coulomb")]
    [InlineData("0.3", "5", "under cohesion / tan(friction), 1.678 MPa")]
    [InlineData("\"vertical\": 11.7, ", "", "stress.vertical is missing")]
    [InlineData("17.55", "17550000", "stress.horizontal")]
    [InlineData(ConstantStress, GravityStress + "20", "is under the outline")]
    [InlineData("14.04", "14.04, " + GravityStress + "500", "is a constant stress")]
    public void An_error_is_reported_with_its_place(string validText, string invalidText, string expectedMessage)
    {
        var exception = Assert.Throws<InputException>(() => Read(ValidFile.Replace(validText, invalidText)));
        Assert.Contains(expectedMessage, exception.Message);
    }

    [Fact]
    public void Stress_that_grows_with_depth_is_taken_at_the_middle_of_the_outline()
    {
        var field = Read(ValidFile.Replace(ConstantStress, GravityStress + "462.5")).Field;
        Assert.Equal(
            [17.55, 11.7, 14.04, 450],
            [field.Horizontal, field.Vertical, field.OutOfPlane, field.Depth!.Value],
            (a, b) => Math.Abs(a - b) < 1e-9
        );
    }

    [Fact]
    public void A_closed_outline_and_Hoek_Brown_rock_are_read_from_a_file_saved_on_Windows()
    {
        var text = ValidFile
            .Replace("[0, 25]]", "[0, 25], [0, 0]]")
            .Replace(MohrCoulomb, "\"hoek-brown\", \"intact_strength\": 100, \"gsi\": 30, \"mi\": 25");
        var path = _scratch.PathOf("saved.json");
        File.WriteAllText(path, text.ReplaceLineEndings("\r\n"), Encoding.Unicode);

        var file = SectionFile.Read(path);

        Assert.Equal(4, file.Shape.Length);
        Assert.Equal(new HoekBrown(100, 30, 25, 0).Strength(5), file.Criterion.Strength(5));
    }

    private SectionFile Read(string text) => SectionFile.Read(_scratch.Write("section.json", text));
}
