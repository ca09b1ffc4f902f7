package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.task.SolveRequest;
import java.util.List;
import java.util.Map;

/**
 * An accepted study, cut into tasks. With their results it suffices to build the comparison.
 *
 * @param study with its model and calibration pinned
 */
public record StudyPlan(
        String studyId,
        Study study,
        List<Task> tasks,
        Map<String, String> longNames,
        List<String> notices,
        Provenance provenance) {
    public StudyPlan {
        tasks = Fields.list("tasks", tasks);
        longNames = Fields.map("longNames", longNames);
        notices = Fields.list("notices", notices);
    }

    /** A request, and the scenario whose results it gives. */
    public record Task(String scenario, SolveRequest request) {
        @JsonIgnore
        public String taskId() {
            return Fields.required("taskId", request.taskId());
        }
    }
}
