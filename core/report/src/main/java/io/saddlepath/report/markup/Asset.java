package io.saddlepath.report.markup;

import io.saddlepath.contracts.ContentHash;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Objects;

/** A style sheet or script that is bundled in the jar and written into the page. */
public final class Asset {
    private final boolean script;
    private final String text;
    private final String hash;

    /** Reads the resource of this name beside the class. */
    public Asset(Class<?> owner, String name) {
        script = name.endsWith(".js");
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            // A browser hashes the text after it has turned CR LF into LF.
            text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        hash = Base64.getEncoder()
                .encodeToString(HexFormat.of().parseHex(ContentHash.of(text.getBytes(StandardCharsets.UTF_8))));
    }

    boolean isScript() {
        return script;
    }

    String text() {
        return text;
    }

    /** How a Content-Security-Policy names it. */
    String source() {
        return "'sha256-" + hash + "'";
    }
}
