using StopeGrid.Jobs;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Silo.Store;

/// <summary>Gives a silo's jobs one copy of a model between them, for as long as any of them holds it.</summary>
internal sealed class SharedModels
{
    /// <summary>A model takes twice its size while it is loaded, so they are loaded one at a time.</summary>
    private static readonly SemaphoreSlim Loading = new(1);

    private readonly Dictionary<string, WeakReference<BlockModel>> _models = [];

    /// <exception cref="InvalidDataException">The parcel does not hold a sound model.</exception>
    public async Task<BlockModel> GetAsync(
        BlobManifest parcel,
        Func<BlobManifest, CancellationToken, Task<byte[]>> read,
        CancellationToken cancellation
    )
    {
        var key = string.Concat(parcel.Chunks);
        await Loading.WaitAsync(cancellation);
        try
        {
            if (_models.TryGetValue(key, out var held) && held.TryGetTarget(out var model))
                return model;
            foreach (var (gone, _) in _models.Where(pair => !pair.Value.TryGetTarget(out _)).ToList())
                _models.Remove(gone);
            model = Checked(ModelCodec.Decode(await read(parcel, cancellation)));
            _models[key] = new(model);
            return model;
        }
        finally
        {
            Loading.Release();
        }
    }

    /// <summary>The file readers see to all this, but a model can be uploaded without them.</summary>
    private static BlockModel Checked(BlockModel model)
    {
        static bool IsNear(Point3 point) => point.Length < 1e9;
        if (model.Count == 0 || !IsNear(model.Frame.Origin) || !model.Centres.All(IsNear))
            throw new InvalidDataException("It has no blocks, or a coordinate is not a number within 1e9 m.");
        if (!model.Sizes.All(size => size is { X: > 0, Y: > 0, Z: > 0 } && IsNear(size)))
            throw new InvalidDataException("A block's size is not a positive number.");
        if (
            model.Categories.Any(column => column.Codes.AsSpan().ContainsAnyExceptInRange(-1, column.Labels.Length - 1))
        )
        {
            throw new InvalidDataException("A category has no label.");
        }
        return model;
    }
}
