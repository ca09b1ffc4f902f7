package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** A text file of numbers, as MATLAB's {@code load} reads it: one row a line. */
final class DataFile {
    private DataFile() {}

    static MatlabValue read(SourceText file, Arithmetic arithmetic) {
        List<List<MatlabValue>> rows = new ArrayList<>();
        int count = 0;
        for (String line : (Iterable<String>) file.text().lines()::iterator) {
            int comment = line.indexOf('%');
            StringTokenizer words = new StringTokenizer(comment < 0 ? line : line.substring(0, comment), " \t,;");
            List<MatlabValue> row = new ArrayList<>();
            while (words.hasMoreTokens()) {
                double number = Scanning.signedNumber(words.nextToken())
                        .orElseThrow(() -> arithmetic.cannot(file.name() + " is not a text file of numbers"));
                row.add(MatlabValue.Numbers.scalar(number));
                if (++count > Limits.VECTOR_LENGTH) {
                    throw arithmetic.cannot(file.name() + " has more than " + Limits.VECTOR_LENGTH + " numbers");
                }
            }
            if (!row.isEmpty()) {
                rows.add(row);
            }
        }
        return arithmetic.concatenate(rows);
    }
}
