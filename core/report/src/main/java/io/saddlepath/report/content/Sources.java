package io.saddlepath.report.content;

import io.saddlepath.contracts.Provenance;
import io.saddlepath.report.document.Block;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where a result came from, and how to repeat it. */
public final class Sources {
    private Sources() {}

    public static Map<String, String> facts(Provenance source) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Model", source.model());
        facts.put("Model hash", source.modelHash());
        Optional.ofNullable(source.calibration()).ifPresent(name -> facts.put("Calibration", name));
        Optional.ofNullable(source.calibrationHash()).ifPresent(hash -> facts.put("Calibration hash", hash));
        Optional.ofNullable(source.seed()).ifPresent(seed -> facts.put("Seed", seed.toString()));
        facts.put("Computed by", "Saddlepath " + source.engineVersion());
        return facts;
    }

    static String byline(Provenance source) {
        return "Model " + source.model() + " (" + source.modelHash().substring(0, 12) + ")"
                + (source.calibration() == null ? "" : ", calibration " + source.calibration())
                + (source.seed() == null ? "" : ", seed " + source.seed()) + ", Saddlepath " + source.engineVersion();
    }

    static List<Block> blocks(
            List<Block> opening, Provenance source, Map<String, String> more, List<String> notices, String command) {
        Map<String, String> facts = facts(source);
        facts.putAll(more);
        List<Block> blocks = new ArrayList<>(opening);
        blocks.add(new Block.Facts(facts));
        if (!notices.isEmpty()) {
            blocks.add(new Block.Paragraph("Notes from the run:"));
            blocks.add(new Block.Items(notices));
        }
        blocks.add(new Block.Paragraph("To repeat it:"));
        blocks.add(new Block.Command(command));
        return blocks;
    }
}
