package io.saddlepath.rest.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** Whose tokens a service trusts: Saddlepath's own keys, an identity provider, or both. */
@ConfigMapping(prefix = "saddlepath.access")
public interface AccessSettings {
    /** Public keys, as {@code saddlepath token --public-key} prints them. There are two while one replaces another. */
    Optional<List<String>> keys();

    /** Where an OpenID Connect provider publishes its keys. */
    Optional<URI> jwks();

    /** The provider's {@code iss}. */
    Optional<String> issuer();

    /** What the {@code aud} of the provider's tokens must hold. */
    @WithDefault("saddlepath")
    String audience();

    /** The claim that lists the roles in the provider's tokens, with dots between the names of nested claims. */
    @WithDefault("roles")
    String roles();

    /** Our name at the provider. With it, browsers sign in on the provider's page. */
    Optional<String> clientId();

    /** Absent for a public client. */
    Optional<String> clientSecret();

    /** The address at which browsers reach the pages, to which the provider sends them back. */
    Optional<URI> publicUrl();

    @WithDefault("openid,profile")
    List<String> scopes();

    /** The page to which a browser is sent to sign in, in a service that has pages. */
    Optional<String> page();
}
