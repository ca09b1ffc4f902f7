package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Study;

/** Refuses the keys that have no meaning beside {@code models} or {@code history}. */
final class CombinationCheck {
    private CombinationCheck() {}

    static void check(Study study) {
        if (!study.models().isEmpty()) {
            refuse(
                    study.loss() == null,
                    "models",
                    "scenarios are ranked across models by a loss; give one in the common names");
            refuse(
                    study.welfare() != null,
                    "welfare",
                    "each model has its own household, so welfare cannot be averaged across models; compare it in a study of one model");
            refuse(
                    study.history() != null,
                    "history",
                    "the data show other shocks in each model; give each a study of its own");
            refuse(
                    study.frontier() != null,
                    "frontier",
                    "a frontier is traced in one model; across models, give several sets of weights under loss.sets");
            refuse(
                    !study.announced().isEmpty(),
                    "announced",
                    "an announced path is solved in one model; give each a study of its own");
            refuse(
                    study.published() != null,
                    "published",
                    "published figures belong to one model; give it a study of its own");
        }
        if (study.history() != null) {
            refuse(
                    study.welfare() != null,
                    "history",
                    "an episode is a first-order path, which cannot measure second-order welfare; rank it by a loss");
            refuse(
                    study.frontier() != null,
                    "frontier",
                    "a frontier is traced under shocks; on history, give several sets of weights under loss.sets");
            refuse(
                    !study.announced().isEmpty(),
                    "announced",
                    "an announced shock cannot be combined with 'history'; put it in a study of its own");
            refuse(
                    study.shocks().containsKey(History.SHOCK),
                    "shocks." + History.SHOCK,
                    "the episode has this name; give the shock another");
        }
    }

    private static void refuse(boolean wrong, String field, String reason) {
        if (wrong) {
            throw new InvalidInputException(field, reason);
        }
    }
}
