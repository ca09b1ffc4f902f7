package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.ElementType;
import io.saddlepath.matlab.value.FunctionValue;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.hipparchus.complex.Complex;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** MAT-files of versions 5 to 7, and the text that Octave saves under the same extension. */
public final class MatFiles {
    private MatFiles() {}

    public static boolean isOne(byte[] bytes) {
        return start(bytes).startsWith("MATLAB") || isOctaveText(bytes);
    }

    private static String start(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 40), StandardCharsets.ISO_8859_1);
    }

    private static boolean isOctaveText(byte[] bytes) {
        return start(bytes).contains("# Created by Octave") || start(bytes).contains("# name: ");
    }

    /** Only the wanted variables are unpacked. One of a kind that is not read is left out. */
    public static Map<String, Value> read(byte[] bytes, Predicate<String> wanted) {
        if (isOctaveText(bytes)) {
            return OctaveText.read(new String(bytes, StandardCharsets.UTF_8), wanted);
        }
        if (!start(bytes).startsWith("MATLAB 5.0")) {
            throw MatlabException.unavailable(
                    "this is not a MAT-file of version 5, 6 or 7; save it again with save('-v7', ...)");
        }
        Map<String, Value> variables = new LinkedHashMap<>();
        try (Mat5File file = Mat5.newReader(Sources.wrap(bytes))
                .setEntryFilter(header -> wanted.test(header.getName())
                        && Shape.of(header.getDimensions()).count() >= 0)
                .readMat()) {
            file.getEntries()
                    .forEach(
                            entry -> value(entry.getValue()).ifPresent(value -> variables.put(entry.getName(), value)));
            return variables;
        } catch (MatlabException refused) {
            throw refused;
        } catch (IOException | RuntimeException damaged) {
            // The reader throws many kinds of unchecked exception on a damaged file.
            throw MatlabException.error("the MAT-file is damaged; save it again with save('-v7', ...)");
        }
    }

    private static Optional<Value> value(Array array) {
        Shape shape = Shape.of(array.getDimensions());
        if (array instanceof us.hebi.matlab.mat.types.Matrix numbers) {
            return Optional.of(
                    numbers.isComplex()
                            ? Matrix.complex(
                                    shape, i -> new Complex(numbers.getDouble(i), numbers.getImaginaryDouble(i)))
                            : Matrix.of(shape, numbers::getDouble)
                                    .as(numbers.isLogical() ? ElementType.LOGICAL : ElementType.DOUBLE));
        }
        if (array instanceof Char text) {
            return Optional.of(Matrix.of(shape, text::getChar).as(ElementType.CHAR));
        }
        if (array instanceof Cell cells) {
            List<Value> read = IntStream.range(0, shape.count())
                    .boxed()
                    .flatMap(i -> value(cells.get(i)).stream())
                    .toList();
            return read.size() == shape.count() ? Optional.of(new CellArray(shape, read::get)) : Optional.empty();
        }
        if (!(array instanceof Struct struct)) {
            return Optional.empty();
        }
        Map<String, CellArray> fields = new LinkedHashMap<>();
        for (String name : struct.getFieldNames()) {
            List<Value> read = IntStream.range(0, shape.count())
                    .boxed()
                    .flatMap(i -> value(struct.get(name, i)).stream())
                    .toList();
            if (read.size() == shape.count()) {
                fields.put(name, new CellArray(shape, read::get));
            }
        }
        return Optional.of(new StructArray(shape, fields));
    }

    /** Functions are saved as their text. */
    public static byte[] write(Map<String, Value> variables) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Mat5File file = Mat5.newMatFile();
                Sink sink = Sinks.wrapNonSeeking(bytes)) {
            variables.forEach((name, value) -> file.addArray(name, array(value)));
            Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Array array(Value value) {
        int[] sizes = value.shape().folded(value.shape().rank());
        IntStream positions = IntStream.range(0, value.count());
        if (value instanceof CellArray cells) {
            Cell cell = Mat5.newCell(sizes);
            positions.forEach(i -> cell.set(i, array(cells.at(i))));
            return cell;
        }
        if (value instanceof StructArray fields) {
            Struct struct = Mat5.newStruct(sizes);
            positions.forEach(i -> fields.names()
                    .forEach(
                            name -> struct.set(name, i, array(fields.field(name).at(i)))));
            return struct;
        }
        if (!(value instanceof Matrix matrix)) {
            return Mat5.newString(((FunctionValue) value).text());
        }
        if (matrix.isText()) {
            Char text = Mat5.newChar(sizes);
            positions.forEach(i -> text.setChar(i, (char) matrix.at(i)));
            return text;
        }
        us.hebi.matlab.mat.types.Matrix numbers = matrix.isComplex()
                ? Mat5.newComplex(sizes, MatlabType.Double)
                : matrix.type() == ElementType.LOGICAL ? Mat5.newLogical(sizes) : Mat5.newMatrix(sizes);
        positions.forEach(i -> {
            numbers.setDouble(i, matrix.at(i));
            if (matrix.isComplex()) {
                numbers.setImaginaryDouble(i, matrix.imaginaryAt(i));
            }
        });
        return numbers;
    }
}
