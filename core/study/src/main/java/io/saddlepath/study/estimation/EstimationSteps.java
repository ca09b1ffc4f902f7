package io.saddlepath.study.estimation;

import io.saddlepath.contracts.estimation.Checkpoint;
import io.saddlepath.contracts.estimation.EstimationJob;
import io.saddlepath.contracts.estimation.EstimationTask;
import io.saddlepath.contracts.estimation.Mode;
import io.saddlepath.contracts.estimation.Schedule;
import io.saddlepath.contracts.estimation.Segment;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The order of an estimation's steps: the mode, then each chain's segments in turn, then the report or a further round. */
public record EstimationSteps(EstimationJob job, Mode mode) {

    public static EstimationTask first(EstimationJob job) {
        return new EstimationTask(job, null, null, List.of());
    }

    /** The first segment of each chain. There are none without sampling. */
    public List<EstimationTask> starts() {
        Schedule schedule = mode.schedule();
        if (mode.round() != null) {
            return mode.round().starts().stream().map(this::from).toList();
        }
        return IntStream.range(0, schedule.draws() == 0 ? 0 : schedule.chains())
                .mapToObj(chain -> from(Checkpoint.start(chain, schedule)))
                .toList();
    }

    /** The next segment, unless this one ends its chain. */
    public Optional<EstimationTask> after(Segment segment) {
        return Optional.of(segment.end())
                .filter(end -> end.iteration() < mode.schedule().draws())
                .map(this::from);
    }

    public EstimationTask report(List<Segment> segments) {
        if (mode.round() != null) {
            return new EstimationTask(job, mode, null, AdaptiveSampling.kept(mode.schedule(), segments));
        }

        return new EstimationTask(
                job,
                mode,
                null,
                segments.stream()
                        .filter(segment ->
                                !segment.draws().isEmpty() || after(segment).isEmpty())
                        .toList());
    }

    private EstimationTask from(Checkpoint checkpoint) {
        return new EstimationTask(job, mode, checkpoint, List.of());
    }
}
