package io.saddlepath.contracts;

/** A Kafka message. Keys may be added within a schema version; none changes its meaning. */
public interface Message {
    int SCHEMA_VERSION = 1;

    Integer schemaVersion();
}
