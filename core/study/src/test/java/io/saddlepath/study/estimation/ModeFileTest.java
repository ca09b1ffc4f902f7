package io.saddlepath.study.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlepath.engine.ModelSolver;
import io.saddlepath.engine.estimation.EstimatedModel;
import io.saddlepath.engine.estimation.EstimatedParameter;
import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.SourceFiles;
import io.saddlepath.modfile.parse.ModFileReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

class ModeFileTest {
    private static Matrix column(double... values) {
        Matrix matrix = Mat5.newMatrix(values.length, 1);
        IntStream.range(0, values.length).forEach(i -> matrix.setDouble(i, values[i]));
        return matrix;
    }

    private static byte[] saved(us.hebi.matlab.mat.types.MatFile file) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(4096);
        file.writeTo(Sinks.wrap(buffer));
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    @Test
    void aModeFileIsInDynaresOrderUnlessItHasNames() throws Exception {
        String text =
                "var y; varexo e; parameters rho; model; y = rho*y(-1) + e; end; varobs y; estimated_params; rho, 0; stderr y, 1; stderr e, 1; end; estimation;";
        List<EstimatedParameter> unknowns = EstimatedModel.of(new ModelSolver(ModFileReader.read(
                        "m.mod", SourceFiles.of(Map.of("m.mod", text)), Map.of(), Extent.ESTIMATION)))
                .unknowns();
        var file = Mat5.newMatFile().addArray("xparam1", column(1, 2, 3));

        assertThat(ModeFile.read("m.mat", saved(file), unknowns).values())
                .isEqualTo(Map.of("stderr e", 1.0, "stderr y", 2.0, "rho", 3.0));
        file.addArray(
                "parameter_names",
                Mat5.newCell(3, 1)
                        .set(0, Mat5.newString("rho"))
                        .set(1, Mat5.newString("e"))
                        .set(2, Mat5.newString("y")));
        assertThat(ModeFile.read("m.mat", saved(file), unknowns).values())
                .isEqualTo(Map.of("stderr e", 2.0, "stderr y", 3.0, "rho", 1.0));
    }
}
