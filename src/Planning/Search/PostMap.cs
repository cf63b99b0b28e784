using System.Numerics;

namespace StopeGrid.Planning.Search;

/// <summary>The posts of a panel, binned by position.</summary>
internal sealed class PostMap
{
    private readonly List<Post> _posts = [];
    private readonly List<Post>[] _bins;
    private readonly float _side;
    private readonly int _width, _depth;

    public PostMap(PanelGround ground)
    {
        var grid = ground.Grid(0);
        _side = 2 * ground.Range;
        (_width, _depth) = ((int)(grid.Width * grid.Pitch / _side) + 1, (int)(grid.Depth * grid.Pitch / _side) + 1);
        _bins = [.. Enumerable.Range(0, _width * _depth).Select(_ => new List<Post>())];
    }

    public IReadOnlyList<Post> Posts => _posts;

    public void Add(Post post)
    {
        _posts.Add(post);
        BinOf(post).Add(post);
    }

    public void Remove(Post post)
    {
        _posts.Remove(post);
        BinOf(post).Remove(post);
    }

    /// <summary>Lists, once each, the posts within a distance of either of two places.</summary>
    public void Gather(Vector2 first, Vector2 second, float distance, List<Post> found)
    {
        Vector2 low = (Vector2.Min(first, second) - new Vector2(distance)) / _side,
            high = (Vector2.Max(first, second) + new Vector2(distance)) / _side;
        for (var i = Math.Max(0, (int)low.X); i < _width && i <= high.X; i++)
        {
            for (var j = Math.Max(0, (int)low.Y); j < _depth && j <= high.Y; j++)
            {
                foreach (var post in _bins[i * _depth + j])
                {
                    if (float.MinNative(
                        Vector2.DistanceSquared(post.Middle, first), Vector2.DistanceSquared(post.Middle, second)) <= distance * distance)
                        found.Add(post);
                }
            }
        }
    }

    private List<Post> BinOf(Post post) => _bins[(int)(post.Middle.X / _side) * _depth + (int)(post.Middle.Y / _side)];
}
