package io.saddlepath.reportservice;

import io.saddlepath.contracts.Json;
import io.saddlepath.contracts.Message;
import io.saddlepath.contracts.study.Comparison;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.contracts.study.StudyRequest;
import io.saddlepath.contracts.study.StudyResult;
import io.saddlepath.contracts.study.StudyStatus;
import io.saddlepath.reportservice.store.Database;
import io.saddlepath.rest.RefusalException;
import jakarta.inject.Singleton;

/** What pages and downloads may ask of the stored studies. */
@Singleton
public final class StudyService {
    private final StudyIntake intake;
    private final StudyResource api;
    private final Database database;

    StudyService(StudyIntake intake, StudyResource api, Database database) {
        this.intake = intake;
        this.api = api;
        this.database = database;
    }

    public StudyPage list(int limit, int offset) {
        return api.list(null, limit, offset);
    }

    public StudyStatus status(String id) {
        return api.status(id);
    }

    public void cancel(String id) {
        api.cancel(id);
    }

    /** The study as it was sent, in which {@code latest} is not yet resolved. */
    public Study submitted(String id) {
        status(id);
        return database.call(tx -> tx.studies().submitted(id));
    }

    /** The study with its versions pinned. Refused if it never got so far. */
    public Study pinned(String id) {
        status(id);
        return database.call(tx -> tx.studies().plan(id))
                .orElseThrow(() -> RefusalException.conflict("the study was rejected before its versions were pinned"))
                .study();
    }

    /** Refused unless the study has completed. */
    public Comparison comparison(String id) {
        StudyResult result = Json.readResult(api.result(id), StudyResult.class);
        Comparison comparison = result.comparison();
        if (comparison == null) {
            throw RefusalException.conflict(
                    "the study ended as " + result.state().label() + ", so it has no report");
        }
        return comparison;
    }

    /** Starts a study, unless it has already been started under this id. */
    public void start(String id, Study study) {
        StudyIntake.Receipt receipt = intake.accept(new StudyRequest(Message.SCHEMA_VERSION, id, study), null)
                .orElseThrow();
        if (receipt.outcome() == StudyIntake.Outcome.CONFLICT) {
            throw RefusalException.conflict("this form has already started another study; open it afresh");
        }
    }
}
