using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Silo.Store;

/// <summary>Lets a silo's jobs share one copy of a block model. A model is kept only while some job holds it.</summary>
internal sealed class BlockModelCache
{
    /// <summary>In metres. No map coordinate is this large.</summary>
    private const double MaxDistance = 1e9;

    /// <summary>A model takes twice its size while it is being loaded, so models are loaded one at a time.</summary>
    private static readonly SemaphoreSlim LoadLock = new(1);

    /// <summary>By the hashes of their chunks, joined together.</summary>
    private readonly Dictionary<string, WeakReference<BlockModel>> _models = [];

    /// <param name="read">Reads the blob, where the model is not in the cache.</param>
    /// <exception cref="InvalidDataException">The blob does not hold a valid model.</exception>
    public async Task<BlockModel> GetAsync(
        BlobManifest manifest,
        Func<BlobManifest, CancellationToken, Task<byte[]>> read,
        CancellationToken cancellation
    )
    {
        var key = string.Concat(manifest.Chunks);
        await LoadLock.WaitAsync(cancellation);
        try
        {
            if (_models.TryGetValue(key, out var reference) && reference.TryGetTarget(out var cached))
                return cached;
            RemoveCollectedModels();
            var model = ModelCodec.Decode(await read(manifest, cancellation));
            Validate(model);
            _models[key] = new WeakReference<BlockModel>(model);
            return model;
        }
        finally
        {
            LoadLock.Release();
        }
    }

    private void RemoveCollectedModels()
    {
        foreach (var (key, reference) in _models.ToList())
        {
            if (!reference.TryGetTarget(out _))
                _models.Remove(key);
        }
    }

    /// <summary>The file readers check all this, but a model can be uploaded without them.</summary>
    private static void Validate(BlockModel model)
    {
        if (model.Count == 0 || !IsInRange(model.Frame.Origin) || !model.Centres.All(IsInRange))
            throw new InvalidDataException("It has no blocks, or a coordinate is not a number within 1e9 m.");
        if (!model.Sizes.All(size => size is { X: > 0, Y: > 0, Z: > 0 } && IsInRange(size)))
            throw new InvalidDataException("A block's size is not a positive number.");
        if (model.Categories.Any(HasCodeWithoutLabel))
            throw new InvalidDataException("A category has no label.");
    }

    /// <summary>False for NaN too.</summary>
    private static bool IsInRange(Point3 point) => point.Length < MaxDistance;

    /// <summary>The code -1 means a missing value, and needs no label.</summary>
    private static bool HasCodeWithoutLabel(CategoryColumn column) =>
        column.Codes.AsSpan().ContainsAnyExceptInRange(-1, column.Labels.Length - 1);
}
