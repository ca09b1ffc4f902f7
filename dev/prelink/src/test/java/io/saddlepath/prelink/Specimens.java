package io.saddlepath.prelink;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Each kind of lambda and record component. It gives what they evaluate to. */
public final class Specimens implements Supplier<List<Object>> {
    private final List<Object> seen = new ArrayList<>();

    private record Everything(
            boolean a, char b, byte c, short d, int e, long f, float g, double h, String i, List<Integer> j) {}

    private record Nothing() {}

    private record Own(int value) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Own;
        }

        @Override
        public int hashCode() {
            return 7;
        }
    }

    interface Named {
        String name();

        default Supplier<String> twice() {
            return () -> name() + name();
        }
    }

    @Override
    public List<Object> get() {
        captures();
        conversions();
        records();
        return seen;
    }

    private double half(double value) {
        return value / 2;
    }

    private void captures() {
        long big = 1L << 40;
        double small = 0.25;
        String text = "text";
        seen.add(((DoubleSupplier) () -> half(big + small + text.length())).getAsDouble());
        seen.add(((Supplier<String>) text::toUpperCase).get());
        seen.add(((Function<List<String>, Integer>) List::size).apply(List.of("a", "b")));
        seen.add(((Function<Integer, Own>) Own::new).apply(3).toString());
        seen.add(((IntFunction<int[]>) int[]::new).apply(4).length);
        seen.add(((Function<int[], int[]>) int[]::clone).apply(new int[2]).length);
        seen.add(((Named) () -> "ab").twice().get());
        Supplier<String> serialisable = (Supplier<String> & Serializable) () -> "left to Java";
        seen.add(serialisable instanceof Serializable);
        ((Consumer<String>) seen::add).accept("result dropped");
        ((LongConsumer) Math::abs).accept(-1);
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private void conversions() {
        seen.add(((IntToDoubleFunction) this::half).applyAsDouble(3));
        seen.add(((Function<Integer, Double>) this::half).apply(5));
        seen.add(((ToLongFunction<String>) String::length).applyAsLong("abc"));
        seen.add(((ToDoubleFunction<Character>) this::half).applyAsDouble('A'));
        seen.add(((ToIntFunction<Integer>) List.of(8, 9)::get).applyAsInt(1));
        seen.add(((ToDoubleFunction<Integer>) List.of(8, 9)::get).applyAsDouble(0));
        seen.add(((IntFunction<Object>) List::of).apply(6));
        seen.add(((BiFunction<String, String, List<String>>) Arrays::asList).apply("p", "q"));
        try {
            Function<String, Object> ofText = List::of;
            ((Function) ofText).apply(1);
        } catch (ClassCastException e) {
            seen.add("the argument was checked");
        }
    }

    private void records() {
        List<Object> values = new ArrayList<>(List.of(new Nothing(), new Nothing(), new Own(1), new Own(2), "other"));
        for (int changed = -2; changed < 10; changed++) {
            values.add(new Everything(
                    changed == 0,
                    changed == 1 ? 'a' : 'é',
                    (byte) (changed == 2 ? 1 : -1),
                    (short) (changed == 3 ? 1 : -300),
                    changed == 4 ? 1 : 70_000,
                    changed == 5 ? 1 : -1L << 40,
                    changed == 6 ? 0f : Float.NaN,
                    changed == 7 ? 0.0 : -0.0,
                    changed == 8 ? "text" : null,
                    List.of(changed == 9 ? 1 : 2)));
        }
        for (Object value : values) {
            seen.add(List.of(value.toString(), value.hashCode(), value.equals(null)));
            values.forEach(other -> seen.add(value.equals(other)));
        }
    }
}
