package io.saddlepath.registry.rest;

import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.registry.RegistryLimits;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;

/** The part of a list that a request asks for. */
public final class Paging {
    @QueryParam("limit")
    @DefaultValue("100")
    int limit;

    @QueryParam("offset")
    @DefaultValue("0")
    int offset;

    int checkedLimit() {
        return Fields.between("limit", limit, 0, 1, RegistryLimits.MAX_PAGE_SIZE);
    }

    int checkedOffset() {
        return Fields.between("offset", offset, 0, 0, Integer.MAX_VALUE);
    }
}
