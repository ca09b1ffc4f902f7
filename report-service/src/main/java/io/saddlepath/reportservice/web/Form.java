package io.saddlepath.reportservice.web;

import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.report.markup.Element;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** The fields of a posted form. */
public record Form(Map<String, String> fields) {

    public static Form of(MultivaluedMap<String, String> posted) {
        Map<String, String> fields = new LinkedHashMap<>();
        posted.forEach((name, values) -> values.forEach(value -> fields.put(name, value.strip())));
        return new Form(fields);
    }

    /** Empty if the field is absent. */
    public String get(String name) {
        return fields.getOrDefault(name, "");
    }

    /** The id of the study to start. It is made with the form, so that a double click starts one study. */
    public String runId() {
        Fields.identifier("run", get("run"));
        return get("run");
    }

    public static Element newRun() {
        return Layout.hidden("run", "web-" + UUID.randomUUID());
    }
}
