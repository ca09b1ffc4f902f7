package io.saddlepath.study;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.MacroValue;
import io.saddlepath.contracts.registry.ModelSource;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.study.solution.Failure;
import io.saddlepath.study.solution.Solutions;
import io.saddlepath.study.task.ModelCache;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** What the registry needs to know of a model's text. */
@API(status = API.Status.INTERNAL)
public final class Models {
    private Models() {}

    /** The declared parameters. Throws {@link InvalidInputException}, with file and line, if the model does not parse. */
    public static List<String> parameterNames(ModelSource source, Map<String, MacroValue> define) {
        try {
            return Solutions.names(ModelCache.parse(source.main(), SourceFiles.of(source.files()), define)
                    .model()
                    .parameters());
        } catch (ModFileException e) {
            throw new InvalidInputException(Failure.problem(e));
        }
    }
}
