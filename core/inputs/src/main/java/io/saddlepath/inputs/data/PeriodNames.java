package io.saddlepath.inputs.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of quarters and months, in English and Persian. */
final class PeriodNames {
    private static final List<Pattern> QUARTERS = Stream.of(
                    "i|first|1st|بهار|اول|یکم|نخست",
                    "ii|second|2nd|تابستان|دوم",
                    "iii|third|3rd|پاییز|پایز|سوم",
                    "iv|fourth|4th|زمستان|چهارم")
            .map(names -> Pattern.compile("(?:q|quarter|فصل|سهماهه?ی?)?(?:" + names + ")(?:quarter|qtr)?"))
            .toList();
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan(?:uary)?|فروردین",
                    "feb(?:ruary)?|اردیبهشت",
                    "mar(?:ch)?|خرداد",
                    "apr(?:il)?|تیر",
                    "may|ا?مرداد",
                    "june?|شهریور",
                    "july?|مهر",
                    "aug(?:ust)?|[آا]بان",
                    "sep(?:t|tember)?|[آا]ذر",
                    "oct(?:ober)?|دی",
                    "nov(?:ember)?|بهمن",
                    "dec(?:ember)?|اسفند")
            .map(names -> Pattern.compile("(?:" + names + ")(?:ماه)?"))
            .toList();

    private PeriodNames() {}

    /** The named quarter or month of a year. The name is in {@link Period#plain} form. */
    static Optional<Period> in(int year, String name) {
        String letters = name.replaceAll("[^\\p{L}\\d]", "");
        return Stream.of(QUARTERS, MONTHS)
                .flatMap(names -> IntStream.range(0, names.size())
                        .filter(i -> names.get(i).matcher(letters).matches())
                        .mapToObj(i -> new Period(year, i + 1, names.size())))
                .findFirst();
    }
}
