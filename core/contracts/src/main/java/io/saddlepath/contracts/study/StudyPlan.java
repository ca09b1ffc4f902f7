package io.saddlepath.contracts.study;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.saddlepath.contracts.Provenance;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.contracts.task.SolveRequest;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
        Provenance provenance,
        @Nullable Basis basis) {
    public StudyPlan {
        tasks = Fields.list("tasks", tasks);
        longNames = Fields.map("longNames", longNames);
        notices = Fields.list("notices", notices);
    }

    public StudyPlan(
            String studyId,
            Study study,
            List<Task> tasks,
            Map<String, String> longNames,
            List<String> notices,
            Provenance provenance) {
        this(studyId, study, tasks, longNames, notices, provenance, null);
    }

    /**
     * A request, and the part of the comparison that it gives. A sweep's task has none of the names.
     *
     * @param shock absent if the task serves every shock, as it does unless a rule is searched for or the shock is announced
     * @param weightSet likewise, or absent because the study has only one set of weights
     * @param frontierWeight the varied weight, if the task gives a point of the frontier and no cell
     */
    public record Task(
            @Nullable String scenario,
            @Nullable String shock,
            @Nullable String weightSet,
            @Nullable Double frontierWeight,
            SolveRequest request) {
        @JsonIgnore
        public String taskId() {
            return Fields.required("taskId", request.taskId());
        }
    }
}
