package io.saddlepath.modfile.text;

import io.saddlepath.modfile.Location;

/** Text that knows where the user wrote each of its characters. */
public interface LocatedText {
    String text();

    Location locate(int offset);

    /** To be called on reaching the end of the text: throws the fault that cut it short, if any. */
    default void requireComplete() {}
}
