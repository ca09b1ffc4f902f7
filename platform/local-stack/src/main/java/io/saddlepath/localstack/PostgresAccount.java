package io.saddlepath.localstack;

import io.saddlepath.localstack.process.StackException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whom PostgreSQL runs as. It refuses to run as root, which is what a container often offers.
 *
 * @param prefix goes before each of its commands
 * @param owner the user id that must own its files, if that is not ours
 */
record PostgresAccount(List<String> prefix, @Nullable Integer owner) {
    private static final int NOBODY = 65534;

    /** In a user namespace of its own it sees itself as nobody, and still reaches our files. */
    private static final PostgresAccount NAMESPACE = new PostgresAccount(List.of("unshare", "--user"), 0);

    /** Where namespaces are off it is nobody, with the one capability that lets it into root's private folders. */
    private static final PostgresAccount UNPRIVILEGED = new PostgresAccount(
            List.of(
                    "setpriv",
                    "--reuid=" + NOBODY,
                    "--regid=" + NOBODY,
                    "--clear-groups",
                    "--securebits=+no_setuid_fixup",
                    "--inh-caps=+dac_override",
                    "--ambient-caps=+dac_override"),
            NOBODY);

    static PostgresAccount choose() {
        if (!Folders.POSIX || !"root".equals(System.getProperty("user.name"))) {
            return new PostgresAccount(List.of(), null);
        }
        return Stream.of(NAMESPACE, UNPRIVILEGED)
                .filter(account -> account.succeeds(List.of("true")))
                .findFirst()
                .orElseThrow(() -> new StackException("PostgreSQL does not run as root, and neither unshare nor setpriv"
                        + " works here to run it as another user. Run this as an ordinary user."));
    }

    List<String> command(List<String> command) {
        return Stream.concat(prefix.stream(), command.stream()).toList();
    }

    /** Runs a short command to its end. */
    boolean succeeds(List<String> command) {
        try {
            Process process = new ProcessBuilder(command(command))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return process.onExit().join().exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    void takeOver(Path folder) throws IOException {
        if (owner != null) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.toList()) {
                    Files.setAttribute(path, "unix:uid", owner, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }
}
