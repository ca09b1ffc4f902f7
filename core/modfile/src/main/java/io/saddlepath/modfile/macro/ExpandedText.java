package io.saddlepath.modfile.macro;

import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.text.LocatedText;
import io.saddlepath.modfile.text.SourceText;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The output of the macro processor, and where each piece of it came from.
 *
 * <p>A fault cuts the text short and is kept for whoever reads that far, so it cannot spoil what precedes it.
 */
public final class ExpandedText implements LocatedText {
    /** Text copied from a file, or else put in place of the substitution at that offset. */
    record Piece(int start, SourceText source, int offset, boolean copied) {}

    private final String text;
    private final List<Piece> pieces;
    private final int[] starts;
    private final @Nullable ModFileException fault;

    ExpandedText(String text, List<Piece> pieces, @Nullable ModFileException fault) {
        this.text = text;
        this.pieces = pieces;
        this.fault = fault;
        this.starts = new int[pieces.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = pieces.get(i).start();
        }
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Location locate(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        Piece piece = pieces.get(found >= 0 ? found : -found - 2);
        return piece.source().locate(piece.offset() + (piece.copied() ? offset - piece.start() : 0));
    }

    @Override
    public void requireComplete() {
        if (fault != null) {
            throw fault;
        }
    }
}
