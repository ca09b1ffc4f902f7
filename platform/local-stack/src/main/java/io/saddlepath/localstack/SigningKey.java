package io.saddlepath.localstack;

import io.saddlepath.localstack.process.StackException;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.jose4j.lang.JoseException;

/** The key that signs a stack's tokens. The services get only its public half. */
public final class SigningKey {
    /** What a token's bearer may do. */
    public enum Role {
        READER,
        WRITER
    }

    private static final int BITS = 2048;
    private static final Pattern SUBJECT = Pattern.compile("[\\w.@-]{1,128}");

    private final RSAPrivateCrtKey key;

    private SigningKey(RSAPrivateCrtKey key) {
        this.key = key;
    }

    /** The key of a data folder, which is made at first use. */
    public static SigningKey of(Path folder) {
        Path file = folder.resolve("signing-key");
        try {
            if (!Files.exists(file)) {
                create(file);
            }
            byte[] encoded = Base64.getDecoder().decode(Files.readString(file).strip());
            return new SigningKey(
                    (RSAPrivateCrtKey) KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(encoded)));
        } catch (IOException e) {
            throw new StackException("cannot use " + file + ": " + Folders.reason(e), e);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new StackException(file + " is not a signing key. Restore it, or delete it to make a new one.", e);
        }
    }

    public static boolean isSubject(String name) {
        return SUBJECT.matcher(name).matches();
    }

    /** The value of {@code SADDLEPATH_ACCESS_KEYS}. */
    public String publicKey() {
        try {
            PublicKey half = KeyFactory.getInstance("RSA")
                    .generatePublic(new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent()));
            return Base64.getEncoder().encodeToString(half.getEncoded());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A JSON Web Token (RFC 7519), signed with RS256. */
    public String token(String subject, Role role, Duration life) {
        if (!isSubject(subject)) {
            throw new IllegalArgumentException("Not a subject: " + subject);
        }
        JwtClaims claims = new JwtClaims();
        claims.setIssuer("saddlepath");
        claims.setAudience("saddlepath");
        claims.setSubject(subject);
        claims.setStringListClaim("roles", role.name().toLowerCase(Locale.ROOT));
        claims.setExpirationTime(
                NumericDate.fromSeconds(Instant.now().plus(life).getEpochSecond()));
        JsonWebSignature signature = new JsonWebSignature();
        signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
        signature.setHeader("typ", "JWT");
        signature.setPayload(claims.toJson());
        signature.setKey(key);
        try {
            return signature.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void create(Path file) throws IOException, GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(BITS);
        // A temporary file is created with owner-only permissions.
        Path draft = Files.createTempFile(
                Files.createDirectories(file.toAbsolutePath().getParent()), ".draft", null);
        Files.writeString(
                draft,
                Base64.getEncoder()
                                .encodeToString(
                                        generator.generateKeyPair().getPrivate().getEncoded()) + "\n");
        try {
            Files.move(draft, file);
        } catch (FileAlreadyExistsException e) {
            // Another process was first, and may have signed with its key already.
            Files.delete(draft);
        }
    }
}
