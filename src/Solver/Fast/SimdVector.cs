using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// One vector register of numbers. The kernels are generic over this interface, so they are written once and the JIT
/// compiles them for each width and precision. The default value is a vector of zeros.
/// </summary>
internal unsafe interface ISimdVector<TSelf, T>
    where TSelf : struct, ISimdVector<TSelf, T>
    where T : unmanaged
{
    /// <summary>The number of elements.</summary>
    static abstract int Count { get; }

    /// <summary>Returns a vector with this value in every element.</summary>
    static abstract TSelf Create(T value);

    static abstract TSelf Load(T* source);

    static abstract void Store(T* target, TSelf value);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator /(TSelf left, TSelf right);

    static abstract TSelf Min(TSelf left, TSelf right);

    static abstract TSelf Max(TSelf left, TSelf right);

    /// <summary>
    /// The elements of <paramref name="value"/> where <paramref name="test"/> is positive, and zero elsewhere.
    /// </summary>
    static abstract TSelf WherePositive(TSelf test, TSelf value);

    static abstract T Sum(TSelf value);
}

/// <summary>A vector of the runtime's preferred width: AVX2, SSE, NEON, or plain loops where there is none.</summary>
internal readonly unsafe struct SimdVector<T>(Vector<T> value) : ISimdVector<SimdVector<T>, T>
    where T : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector<T> _value = value;

    public static int Count => Vector<T>.Count;

    [MethodImpl(Inline)]
    public static SimdVector<T> Create(T value) => new(new Vector<T>(value));

    [MethodImpl(Inline)]
    public static SimdVector<T> Load(T* source) => new(Vector.Load(source));

    [MethodImpl(Inline)]
    public static void Store(T* target, SimdVector<T> value) => value._value.Store(target);

    [MethodImpl(Inline)]
    public static SimdVector<T> operator +(SimdVector<T> left, SimdVector<T> right) => new(left._value + right._value);

    [MethodImpl(Inline)]
    public static SimdVector<T> operator -(SimdVector<T> left, SimdVector<T> right) => new(left._value - right._value);

    [MethodImpl(Inline)]
    public static SimdVector<T> operator *(SimdVector<T> left, SimdVector<T> right) => new(left._value * right._value);

    [MethodImpl(Inline)]
    public static SimdVector<T> operator /(SimdVector<T> left, SimdVector<T> right) => new(left._value / right._value);

    [MethodImpl(Inline)]
    public static SimdVector<T> Min(SimdVector<T> left, SimdVector<T> right) =>
        new(Vector.MinNative(left._value, right._value));

    [MethodImpl(Inline)]
    public static SimdVector<T> Max(SimdVector<T> left, SimdVector<T> right) =>
        new(Vector.MaxNative(left._value, right._value));

    [MethodImpl(Inline)]
    public static SimdVector<T> WherePositive(SimdVector<T> test, SimdVector<T> value) =>
        new(Vector.GreaterThan(test._value, Vector<T>.Zero) & value._value);

    [MethodImpl(Inline)]
    public static T Sum(SimdVector<T> value) => Vector.Sum(value._value);
}

/// <summary>An AVX-512 vector. By default <see cref="Vector{T}"/> is narrower, even where AVX-512 exists.</summary>
internal readonly unsafe struct SimdVector512<T>(Vector512<T> value) : ISimdVector<SimdVector512<T>, T>
    where T : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector512<T> _value = value;

    public static int Count => Vector512<T>.Count;

    [MethodImpl(Inline)]
    public static SimdVector512<T> Create(T value) => new(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static SimdVector512<T> Load(T* source) => new(Vector512.Load(source));

    [MethodImpl(Inline)]
    public static void Store(T* target, SimdVector512<T> value) => value._value.Store(target);

    [MethodImpl(Inline)]
    public static SimdVector512<T> operator +(SimdVector512<T> left, SimdVector512<T> right) =>
        new(left._value + right._value);

    [MethodImpl(Inline)]
    public static SimdVector512<T> operator -(SimdVector512<T> left, SimdVector512<T> right) =>
        new(left._value - right._value);

    [MethodImpl(Inline)]
    public static SimdVector512<T> operator *(SimdVector512<T> left, SimdVector512<T> right) =>
        new(left._value * right._value);

    [MethodImpl(Inline)]
    public static SimdVector512<T> operator /(SimdVector512<T> left, SimdVector512<T> right) =>
        new(left._value / right._value);

    [MethodImpl(Inline)]
    public static SimdVector512<T> Min(SimdVector512<T> left, SimdVector512<T> right) =>
        new(Vector512.MinNative(left._value, right._value));

    [MethodImpl(Inline)]
    public static SimdVector512<T> Max(SimdVector512<T> left, SimdVector512<T> right) =>
        new(Vector512.MaxNative(left._value, right._value));

    [MethodImpl(Inline)]
    public static SimdVector512<T> WherePositive(SimdVector512<T> test, SimdVector512<T> value) =>
        new(Vector512.GreaterThan(test._value, Vector512<T>.Zero) & value._value);

    [MethodImpl(Inline)]
    public static T Sum(SimdVector512<T> value) => Vector256.Sum(value._value.GetLower() + value._value.GetUpper());
}
