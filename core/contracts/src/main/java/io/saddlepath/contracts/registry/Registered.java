package io.saddlepath.contracts.registry;

import io.saddlepath.contracts.internal.Fields;

/**
 * The version that holds what was registered.
 *
 * @param reference {@code name@3}
 * @param created false if the name already had this content
 * @param latest the name's highest version, which is another one if old content was registered again
 */
public record Registered(String reference, String hash, boolean created, String latest) {
    public Registered {
        Fields.required("reference", reference);
        Fields.required("hash", hash);
        Fields.required("latest", latest);
    }
}
