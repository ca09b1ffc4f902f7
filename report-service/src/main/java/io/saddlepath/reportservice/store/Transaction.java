package io.saddlepath.reportservice.store;

import io.saddlepath.database.Sql;
import java.sql.Connection;
import java.util.List;

/** One open transaction, and the tables as it sees them. */
public final class Transaction extends Sql {

    private final List<Runnable> afterCommit;

    Transaction(Connection connection, List<Runnable> afterCommit) {
        super(connection);
        this.afterCommit = afterCommit;
    }

    public JobTable jobs() {
        return new JobTable(this);
    }

    public JobRow job(JobKey key) {
        return new JobRow(this, key);
    }

    public TaskTable tasks(JobKey key) {
        return new TaskTable(this, key);
    }

    public OutboxTable outbox() {
        return new OutboxTable(this);
    }

    public void afterCommit(Runnable action) {
        afterCommit.add(action);
    }
}
