package io.saddlepath.matlab.syntax;

import io.saddlepath.matlab.value.Place;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** MATLAB text, and the place of each offset in it. */
public record Source(String text, IntFunction<Place> places) {
    /** This character and a number stand for an instruction that the embedding program carries out. */
    public static final char HOSTED = '\uE000';

    public static Source of(String file, String written) {
        String text = written.replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace(HOSTED, '?')
                .replace('\uFEFF', ' ');
        int[] ends = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == '\n')
                .toArray();
        return new Source(text, offset -> {
            int found = Arrays.binarySearch(ends, offset);
            return new Place(file, (found < 0 ? -found - 1 : found) + 1);
        });
    }

    /** Text that a program made, all of it at one place. */
    public static Source at(Place place, String text) {
        return new Source(text.replace(HOSTED, '?'), offset -> place);
    }
}
