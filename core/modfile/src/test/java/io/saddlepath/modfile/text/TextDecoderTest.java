package io.saddlepath.modfile.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
    private static final String TEXT = "// café\nvar y;\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void readsEachEncodingWithEachLineEnd(String charset, boolean marked) {
        for (String lineEnd : List.of("\n", "\r\n", "\r", "\r\r\n")) {
            String saved = (marked ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd);
            assertThat(TextDecoder.decode("m.mod", saved.getBytes(Charset.forName(charset))))
                    .isEqualTo(TEXT);
        }
    }

    @Test
    void dropsTheEndOfFileMarkOfDos() {
        assertThat(TextDecoder.decode("m.mod", new byte[] {'a', '\r', '\n', 0x1A}))
                .isEqualTo("a\n");
    }

    @Test
    void refusesBinaryAndOversizedFiles() {
        assertThatThrownBy(() -> TextDecoder.decode("m.mod", new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0, 9, 9}))
                .hasMessageStartingWith("m.mod:1:5: this is a binary file");
        assertThatThrownBy(() -> TextDecoder.decode("m.mod", new byte[TextDecoder.MAX_BYTES + 1]))
                .hasMessage("m.mod:1:1: the file is too large (the limit is 8 MB)");
    }
}
