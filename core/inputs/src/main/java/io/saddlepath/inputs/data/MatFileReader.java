package io.saddlepath.inputs.data;

import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.matlab.library.MatFiles;
import io.saddlepath.matlab.value.MatlabException;
import java.util.Collection;

/** Reads MAT-files of versions 5 to 7, and the text that Octave saves under the same extension. */
public final class MatFileReader {
    private MatFileReader() {}

    /** Only the wanted arrays are unpacked. */
    public static MatlabArrays read(FileOrSheet place, byte[] bytes, Collection<String> wanted) {
        if (!MatFiles.isOne(bytes)) {
            throw place.refuse("this is not a MAT-file of version 5, 6 or 7; save it again with save('-v7', ...)");
        }
        try {
            return MatlabArrays.of(place, MatFiles.read(bytes, wanted::contains));
        } catch (MatlabException e) {
            throw DataScript.refusal(place, e);
        }
    }
}
