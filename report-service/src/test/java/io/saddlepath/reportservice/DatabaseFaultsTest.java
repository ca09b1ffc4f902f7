package io.saddlepath.reportservice;

import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.junit.QuarkusTest;
import io.saddlepath.contracts.Topics;
import io.saddlepath.contracts.study.StudyState;
import io.saddlepath.testkit.messaging.SampleModel;
import io.saddlepath.testkit.messaging.Waiting;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.junit.jupiter.api.Test;

/** Reaches behind the service, into the test's own PostgreSQL. */
@QuarkusTest
class DatabaseFaultsTest extends ReportTestBase {
    @Inject
    DataSource pool;

    @Test
    void anOutageIs503OverHttpAndIsWaitedOutOverKafka() throws SQLException {
        Trial trial = trial(2);
        trial.send();
        RecordMetadata record;
        try (Connection connection = pool.getConnection();
                Statement sql = connection.createStatement()) {
            String retriesBefore = retries();
            sql.execute("alter role current_user nologin");
            try {
                sql.execute("select pg_terminate_backend(pid, 60000) from pg_stat_activity"
                        + " where backend_type = 'client backend' and pid <> pg_backend_pid()");
                record = kafka.send(Topics.SOLVE_RESULTS, trial.id, trial.solved.get(0));
                get("/api/studies/" + trial.id)
                        .then()
                        .statusCode(503)
                        .body("message", startsWith("the database is out of reach"));
                assertThat(get("/q/metrics").asString())
                        .contains("saddlepath_database_ready 0.0")
                        .containsPattern("saddlepath_http_unavailable_total [1-9]")
                        .doesNotContainPattern("saddlepath_\\w+ NaN");
                Waiting.until(() -> !retries().equals(retriesBefore));
                assertThat(kafka.isCommitted(ReportRig.GROUP, record)).isFalse();
            } finally {
                sql.execute("alter role current_user login");
            }
        }

        kafka.awaitCommitted(ReportRig.GROUP, record);
        trial.deliver(Topics.SIMULATION_RESULTS, trial.simulated.get(0));
        assertThat(trial.published()).containsExactly(trial.expected());
        assertThat(kafka.all(Topics.deadLetters(Topics.SOLVE_RESULTS), trial.id))
                .isEmpty();
    }

    @Test
    void aFaultWhileAggregatingFailsTheStudyWhichCanThenRunAgain() throws SQLException {
        Trial trial = trialWithoutId(2, 3);
        trial.send();
        trial.answer(0);
        execute("update reports.task set simulation_result = '{}' where state = 'done' and job = '" + trial.id + "'");

        trial.answer(1);

        assertThat(trial.status().problem().message()).startsWith("a fault in Saddlepath");
        trial.post().statusCode(202).body("problem", equalTo(null));
        trial.answerAll();
        assertThat(trial.publishedStates()).containsExactly(StudyState.FAILED, StudyState.COMPLETED);
    }

    @Test
    void aFaultWhileTakingAResultFailsTheStudyAndKeepsTheMessage() throws SQLException {
        Trial trial = trial(2);
        trial.send();
        execute("update reports.task set request = '{}' where job = '" + trial.id + "'");

        trial.answerAll();

        assertThat(trial.publishedStates()).containsExactly(StudyState.FAILED);
        assertThat(kafka.all(Topics.deadLetters(Topics.SOLVE_RESULTS), trial.id))
                .hasSize(1);
    }

    @Test
    void aMessageThatAnotherReplicaLeftIsSweptUpUnlessItStillHoldsIt() throws SQLException {
        String held = SampleModel.newId();
        String left = SampleModel.newId();
        String insert = "insert into reports.outbox (job, topic, key, body, not_before) values ('%1$s', '"
                + Topics.STUDY_RESULTS + "', '%1$s', '{}', 'infinity')";
        execute(insert.formatted(held));
        execute(insert.formatted(left));

        try (Connection replica = pool.getConnection();
                Statement sql = replica.createStatement()) {
            replica.setAutoCommit(false);
            // The weakest lock that stops a claim, and the only one that lets the row fall due meanwhile.
            sql.execute("select from reports.outbox where key = '" + held + "' for key share");
            execute("update reports.outbox set not_before = now()");
            kafka.first(Topics.STUDY_RESULTS, left);
            assertThat(kafka.all(Topics.STUDY_RESULTS, held)).isEmpty();
            replica.rollback();
        }

        Trial.awaitEmptyOutbox();
        assertThat(kafka.all(Topics.STUDY_RESULTS, held)).hasSize(1);
    }

    private void execute(String statement) throws SQLException {
        try (Connection connection = pool.getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute(statement);
        }
    }

    private static String retries() {
        return get("/q/metrics")
                .asString()
                .lines()
                .filter(line -> line.startsWith("saddlepath_retries_total"))
                .findFirst()
                .orElse("");
    }
}
