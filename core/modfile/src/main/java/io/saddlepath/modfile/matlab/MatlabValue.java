package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a MATLAB variable holds. Numbers that depend on parameters stay symbolic, so that a study's values carry on. */
sealed interface MatlabValue {
    /** A scalar, vector or matrix, column by column. */
    record Numbers(int rows, List<Expr> elements) implements MatlabValue {
        static Numbers scalar(Expr value) {
            return new Numbers(1, List.of(value));
        }

        static Numbers scalar(double value) {
            return scalar(Exprs.number(value));
        }

        static Numbers row(List<Expr> elements) {
            return new Numbers(1, elements);
        }

        static Numbers column(List<Expr> elements) {
            return new Numbers(elements.size(), elements);
        }

        int size() {
            return elements.size();
        }

        int columns() {
            return size() == 0 ? 0 : size() / rows;
        }

        boolean isVector() {
            return rows <= 1 || columns() <= 1;
        }

        Numbers transposed() {
            List<Expr> swapped = new ArrayList<>(size());
            for (int i = 0; i < size(); i++) {
                swapped.add(elements.get((i % columns()) * rows + i / columns()));
            }
            return new Numbers(columns(), swapped);
        }
    }

    /** A row of characters. */
    record Text(String text) implements MatlabValue {}

    /** A list of strings. */
    record Names(List<String> names) implements MatlabValue {}

    /** A structure. */
    record Fields(Map<String, MatlabValue> fields) implements MatlabValue {}

    /** The result of code that cannot be run. */
    record Unknown(UnknownCause doubt) implements MatlabValue {}
}
