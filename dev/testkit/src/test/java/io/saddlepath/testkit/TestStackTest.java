package io.saddlepath.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Test;

class TestStackTest {
    @Test
    void startsRealServersAndLeavesNoProcess() throws Exception {
        List<ProcessHandle> started;
        try (TestStack stack = TestStack.start(TestStack.Server.KAFKA, TestStack.Server.POSTGRES)) {
            try (Admin admin = Admin.create(Map.of("bootstrap.servers", stack.kafka()))) {
                assertThat(admin.describeCluster().nodes().get()).hasSize(1);
            }
            Map<String, String> environment = stack.environment();
            String url = environment.get("SADDLEPATH_DB_URL");
            String user = environment.get("SADDLEPATH_DB_USER");
            try (Connection db = DriverManager.getConnection(url, user, environment.get("SADDLEPATH_DB_PASSWORD"))) {
                assertThat(setting(db, "fsync")).isEqualTo("on");
                assertThat(setting(db, "synchronous_commit")).isEqualTo("on");
                assertThat(setting(db, "listen_addresses")).isEqualTo("127.0.0.1");
                assertThat(setting(db, "server_encoding")).isEqualTo("UTF8");
            }
            assertThatThrownBy(() -> DriverManager.getConnection(url, user, "wrong"))
                    .hasMessageContaining("password authentication failed");
            started = ProcessHandle.current().descendants().toList();
        }
        assertThat(started).hasSizeGreaterThanOrEqualTo(3).noneMatch(ProcessHandle::isAlive);
    }

    private static String setting(Connection db, String name) throws SQLException {
        try (ResultSet row = db.createStatement().executeQuery("SHOW " + name)) {
            row.next();
            return row.getString(1);
        }
    }
}
