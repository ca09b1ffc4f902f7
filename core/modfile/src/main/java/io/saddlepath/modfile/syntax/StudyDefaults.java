package io.saddlepath.modfile.syntax;

import io.saddlepath.modfile.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file says that a study may take up, wherever in the file it stands.
 *
 * @param observed its {@code varobs}
 * @param observationTrends where its {@code observation_trends} block is, if it has one
 * @param weights its last {@code optim_weights}, in terms of parameters
 * @param objective its {@code planner_objective}
 */
public record StudyDefaults(
        List<Symbol> observed,
        @Nullable Location observationTrends,
        List<Statement.LossWeight> weights,
        @Nullable Expr objective) {
    public static final StudyDefaults NONE = new StudyDefaults(List.of(), null, List.of(), null);
}
