package io.saddlepath.study.task;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.study.History;
import io.saddlepath.contracts.study.Study;
import io.saddlepath.study.analysis.BoundedExperiments;
import java.util.Set;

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

    /** The same for a study in which some model has {@code occbin_constraints}, or none has. */
    static void checkBounds(Study study, boolean bounded, boolean inLogs) {
        for (String name :
                study.vary() == null ? Set.<String>of() : study.vary().parameters()) {
            if (name.startsWith(BoundedExperiments.SIZE)) {
                refuse(
                        !study.shocks().containsKey(name.substring(BoundedExperiments.SIZE.length())),
                        "vary." + name,
                        "after 'size', give the name of one of the study's shocks");
                refuse(!bounded, "vary." + name, "without a bound the size of a shock changes no ranking");
            }
        }
        if (bounded) {
            String why = "in a model with occbin_constraints, ";
            refuse(
                    study.welfare() != null,
                    "welfare",
                    why + "paths are piecewise linear, and cannot measure second-order welfare; rank by a loss");
            refuse(
                    study.history() != null,
                    "history",
                    why + "the data cannot be smoothed; give the episode's shock under 'shocks'");
            refuse(
                    study.frontier() != null,
                    "frontier",
                    why + "no frontier is traced; give several sets of weights under loss.sets");
            refuse(
                    !study.announced().isEmpty(),
                    "announced",
                    why + "shocks come as surprises; give the model a lagged shock for the news");
            refuse(inLogs, "model", why + "loglinear is not supported; define the logs as variables");
            refuse(
                    study.shocks().isEmpty()
                            && study.loss() != null
                            && study.loss().horizon() != null,
                    "loss",
                    why
                            + "all shocks together come from a simulation, which has no discount or window; list the shocks under 'shocks'");
        }
    }

    private static void refuse(boolean wrong, String field, String reason) {
        if (wrong) {
            throw new InvalidInputException(field, reason);
        }
    }
}
