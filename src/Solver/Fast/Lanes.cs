using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace StopeGrid.Solver.Fast;

/// <summary>One vector register of numbers, so that a kernel is written once for every width and precision.</summary>
internal unsafe interface ILanes<TSelf, T>
    where TSelf : struct, ILanes<TSelf, T>
    where T : unmanaged
{
    static abstract int Count { get; }

    static abstract TSelf Of(T value);

    static abstract TSelf Load(T* source);

    static abstract void Store(T* target, TSelf value);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator /(TSelf left, TSelf right);

    static abstract TSelf Min(TSelf left, TSelf right);

    static abstract TSelf Max(TSelf left, TSelf right);

    /// <summary>
    /// The lanes of <paramref name="value"/> where <paramref name="test"/> is positive, and zero elsewhere.
    /// </summary>
    static abstract TSelf WherePositive(TSelf test, TSelf value);

    static abstract T Sum(TSelf value);
}

/// <summary>The runtime's preferred width: AVX2, SSE, NEON, or plain loops where there is none.</summary>
internal readonly unsafe struct Lanes<T>(Vector<T> value) : ILanes<Lanes<T>, T>
    where T : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector<T> _value = value;

    public static int Count => Vector<T>.Count;

    [MethodImpl(Inline)]
    public static Lanes<T> Of(T value) => new(new Vector<T>(value));

    [MethodImpl(Inline)]
    public static Lanes<T> Load(T* source) => new(Vector.Load(source));

    [MethodImpl(Inline)]
    public static void Store(T* target, Lanes<T> value) => value._value.Store(target);

    [MethodImpl(Inline)]
    public static Lanes<T> operator +(Lanes<T> left, Lanes<T> right) => new(left._value + right._value);

    [MethodImpl(Inline)]
    public static Lanes<T> operator -(Lanes<T> left, Lanes<T> right) => new(left._value - right._value);

    [MethodImpl(Inline)]
    public static Lanes<T> operator *(Lanes<T> left, Lanes<T> right) => new(left._value * right._value);

    [MethodImpl(Inline)]
    public static Lanes<T> operator /(Lanes<T> left, Lanes<T> right) => new(left._value / right._value);

    [MethodImpl(Inline)]
    public static Lanes<T> Min(Lanes<T> left, Lanes<T> right) => new(Vector.MinNative(left._value, right._value));

    [MethodImpl(Inline)]
    public static Lanes<T> Max(Lanes<T> left, Lanes<T> right) => new(Vector.MaxNative(left._value, right._value));

    [MethodImpl(Inline)]
    public static Lanes<T> WherePositive(Lanes<T> test, Lanes<T> value) =>
        new(Vector.GreaterThan(test._value, Vector<T>.Zero) & value._value);

    [MethodImpl(Inline)]
    public static T Sum(Lanes<T> value) => Vector.Sum(value._value);
}

/// <summary>AVX-512, which <see cref="Lanes{T}"/> does not use by default.</summary>
internal readonly unsafe struct WideLanes<T>(Vector512<T> value) : ILanes<WideLanes<T>, T>
    where T : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector512<T> _value = value;

    public static int Count => Vector512<T>.Count;

    [MethodImpl(Inline)]
    public static WideLanes<T> Of(T value) => new(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static WideLanes<T> Load(T* source) => new(Vector512.Load(source));

    [MethodImpl(Inline)]
    public static void Store(T* target, WideLanes<T> value) => value._value.Store(target);

    [MethodImpl(Inline)]
    public static WideLanes<T> operator +(WideLanes<T> left, WideLanes<T> right) => new(left._value + right._value);

    [MethodImpl(Inline)]
    public static WideLanes<T> operator -(WideLanes<T> left, WideLanes<T> right) => new(left._value - right._value);

    [MethodImpl(Inline)]
    public static WideLanes<T> operator *(WideLanes<T> left, WideLanes<T> right) => new(left._value * right._value);

    [MethodImpl(Inline)]
    public static WideLanes<T> operator /(WideLanes<T> left, WideLanes<T> right) => new(left._value / right._value);

    [MethodImpl(Inline)]
    public static WideLanes<T> Min(WideLanes<T> left, WideLanes<T> right) =>
        new(Vector512.MinNative(left._value, right._value));

    [MethodImpl(Inline)]
    public static WideLanes<T> Max(WideLanes<T> left, WideLanes<T> right) =>
        new(Vector512.MaxNative(left._value, right._value));

    [MethodImpl(Inline)]
    public static WideLanes<T> WherePositive(WideLanes<T> test, WideLanes<T> value) =>
        new(Vector512.GreaterThan(test._value, Vector512<T>.Zero) & value._value);

    [MethodImpl(Inline)]
    public static T Sum(WideLanes<T> value) => Vector256.Sum(value._value.GetLower() + value._value.GetUpper());
}
