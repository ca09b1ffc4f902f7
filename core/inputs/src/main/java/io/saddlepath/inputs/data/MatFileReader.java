package io.saddlepath.inputs.data;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.estimation.DataSet;
import io.saddlepath.inputs.table.FileOrSheet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;

/** Reads MAT-files of versions 5 to 7, and the text that Octave saves under the same extension. */
public final class MatFileReader {
    private MatFileReader() {}

    /** Only the wanted arrays are unpacked, and only if they are no larger than a data set may be. */
    public static MatlabArrays read(FileOrSheet place, byte[] bytes, Collection<String> wanted) {
        if (OctaveText.isOne(bytes)) {
            return OctaveText.read(place, bytes, wanted);
        }
        if (!new String(bytes, 0, Math.min(bytes.length, 10), StandardCharsets.ISO_8859_1).equals("MATLAB 5.0")) {
            throw place.refuse("this is not a MAT-file of version 5, 6 or 7; save it again with save('-v7', ...)");
        }
        MatlabArrays variables = new MatlabArrays(place, new LinkedHashMap<>(), new LinkedHashMap<>());
        try (Mat5File file = Mat5.newReader(Sources.wrap(bytes))
                .setEntryFilter(header ->
                        wanted.contains(header.getName()) && fits(place, header.getName(), header.getDimensions()))
                .readMat()) {
            file.getEntries().forEach(entry -> keep(entry.getName(), entry.getValue(), variables));
            return variables;
        } catch (InvalidInputException refused) {
            throw refused;
        } catch (IOException | RuntimeException damaged) {
            // The reader throws many kinds of unchecked exception on a damaged file.
            InvalidInputException refusal =
                    place.refuse("the MAT-file is damaged; save it again with save('-v7', ...)");
            refusal.initCause(damaged);
            throw refusal;
        }
    }

    static boolean fits(FileOrSheet place, String name, int[] dimensions) {
        if (Arrays.stream(dimensions).asDoubleStream().reduce(1, (a, b) -> a * b) > DataSet.MAX_VALUES) {
            throw place.refuse(name + " has more than " + DataSet.MAX_VALUES + " values");
        }
        return true;
    }

    private static void keep(String name, Array array, MatlabArrays variables) {
        if (array instanceof Matrix matrix && !matrix.isComplex() && matrix.getNumDimensions() == 2) {
            DMatrixRMaj copy = new DMatrixRMaj(matrix.getNumRows(), matrix.getNumCols());
            Arrays.setAll(copy.data, at -> matrix.getDouble(at / copy.numCols, at % copy.numCols));
            variables.numbers().put(name, copy);
        } else if (array instanceof Char text) {
            variables
                    .texts()
                    .put(
                            name,
                            IntStream.range(0, text.getNumRows())
                                    .mapToObj(text::getRow)
                                    .toList());
        } else if (array instanceof Cell cell) {
            variables
                    .texts()
                    .put(
                            name,
                            IntStream.range(0, cell.getNumElements())
                                    .mapToObj(i -> cell.getChar(i).getString())
                                    .toList());
        }
    }
}
