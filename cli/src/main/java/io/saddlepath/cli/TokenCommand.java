package io.saddlepath.cli;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.internal.Fields;
import io.saddlepath.localstack.LocalStack;
import io.saddlepath.localstack.SigningKey;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Signs an access token with a data folder's key. */
@Command(name = "token", description = "Print an access token for the services, or the key that checks it.")
final class TokenCommand implements Callable<Integer> {
    private static final int MOST_DAYS = 3650;

    private final Terminal terminal;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Folder of the signing key, made if missing (default: ${DEFAULT-VALUE}).")
    Path data = Path.of(LocalStack.DEFAULT_FOLDER);

    @Option(names = "--role", paramLabel = "ROLE", description = "reader or writer (default: ${DEFAULT-VALUE}).")
    String role = "reader";

    @Option(names = "--days", paramLabel = "N", description = "How long it is valid (default: ${DEFAULT-VALUE}).")
    int days = 30;

    @Option(names = "--subject", paramLabel = "NAME", description = "Whom it is for (default: ${DEFAULT-VALUE}).")
    String subject = "user";

    @Option(names = "--public-key", description = "Print the value of SADDLEPATH_ACCESS_KEYS instead.")
    boolean publicKey;

    @Mixin
    JsonOption output = new JsonOption();

    TokenCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** What {@code --json} prints. */
    record Issued(@Nullable String token, String publicKey) {}

    @Override
    public Integer call() {
        Fields.between("--days", days, 0, 1, MOST_DAYS);
        if (!role.equals("reader") && !role.equals("writer")) {
            throw new InvalidInputException("--role", "expected reader or writer");
        }
        if (!SigningKey.isSubject(subject)) {
            throw new InvalidInputException("--subject", "expected up to 128 letters, digits and . _ @ -");
        }
        SigningKey key = SigningKey.of(data);
        String token = publicKey
                ? null
                : key.token(subject, SigningKey.Role.valueOf(role.toUpperCase(Locale.ROOT)), Duration.ofDays(days));
        if (output.json) {
            terminal.printJson(new Issued(token, key.publicKey()));
        } else {
            terminal.print(Objects.requireNonNullElseGet(token, key::publicKey) + "\n");
        }
        return ExitCode.DONE;
    }
}
