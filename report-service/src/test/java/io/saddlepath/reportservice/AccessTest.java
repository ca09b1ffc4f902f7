package io.saddlepath.reportservice;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import io.saddlepath.localstack.SigningKey;
import io.saddlepath.localstack.SigningKey.Role;
import io.saddlepath.rest.access.AuthFilter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessTest extends ReportTestBase {
    private static final String CANCEL = "/api/studies/none/cancel";

    SigningKey key;

    @Test
    void withoutATokenOnlyProbesMetricsAndTheApiDescriptionAreOpen() {
        for (String path : List.of(
                "/api/studies",
                "/api/dead-letters",
                "/",
                "/not/yet/written",
                "/q/health/../../api/studies",
                "/sign-in/../api/studies")) {
            anonymous().get(path).then().statusCode(401).header("WWW-Authenticate", "Bearer");
        }
        anonymous().body(new byte[2_000_000]).post("/api/studies").then().statusCode(401);
        for (String path : List.of("/q/health/live", "/q/metrics", "/q/openapi", "/sign-in")) {
            anonymous().get(path).then().statusCode(200);
        }
    }

    @Test
    void aReaderReadsAWriterWritesAndAnExpiredTokenDoesNeither() {
        given().auth().oauth2(token(Role.READER)).get("/api/studies").then().statusCode(200);
        given().auth().oauth2(token(Role.READER)).post(CANCEL).then().statusCode(403);
        given().auth().oauth2(token(Role.WRITER)).post(CANCEL).then().statusCode(404);
        given().auth()
                .oauth2(key.token("late", Role.WRITER, Duration.ofHours(-1)))
                .get("/api/studies")
                .then()
                .statusCode(401);
    }

    @Test
    void aBrowserIsSentToSignInAndThenBackButNeverToAnotherHost() {
        assertThat(anonymous().accept("text/html").get("/studies").header("Location"))
                .isEqualTo("/sign-in?next=%2Fstudies");
        Map.of("/studies?a=1", "/studies?a=1", "//127.0.0.1/", "/", "/\\127.0.0.1", "/", "/\"><b>", "/")
                .forEach((next, expected) -> assertThat(anonymous()
                                .formParams("token", token(Role.READER), "next", next)
                                .post("/sign-in")
                                .header("Location"))
                        .isEqualTo(expected));
        anonymous().formParam("token", "wrong").post("/sign-in").then().statusCode(401);
    }

    @Test
    void theLinkSignsInUnlessAnotherSiteLedToIt() {
        String link = "/sign-in?token=" + token(Role.READER);

        assertThat(anonymous().get(link).header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
        assertThat(anonymous().header("Sec-Fetch-Site", "cross-site").get(link).header("Set-Cookie"))
                .isNull();
        assertThat(session(Role.READER)
                        .header("Sec-Fetch-Site", "same-origin")
                        .post("/sign-in/out")
                        .header("Set-Cookie"))
                .contains("Max-Age=0");
    }

    @Test
    void aSessionChangesThingsOnlyFromOurOwnPages() {
        session(Role.READER).get("/api/studies").then().statusCode(200);
        session(Role.WRITER)
                .header("Sec-Fetch-Site", "same-origin")
                .post(CANCEL)
                .then()
                .statusCode(404);
        session(Role.WRITER)
                .header("Origin", RestAssured.baseURI + ":" + RestAssured.port)
                .post(CANCEL)
                .then()
                .statusCode(404);

        session(Role.READER)
                .header("Sec-Fetch-Site", "same-origin")
                .post(CANCEL)
                .then()
                .statusCode(403);
        assertThat(session(Role.READER)
                        .header("Sec-Fetch-Site", "same-origin")
                        .accept("text/html")
                        .post("/studies/none/cancel")
                        .header("Location"))
                .isEqualTo("/sign-in?lacks=role");
        session(Role.WRITER)
                .header("Sec-Fetch-Site", "same-site")
                .post(CANCEL)
                .then()
                .statusCode(403);
        session(Role.WRITER).header("Origin", "null").post(CANCEL).then().statusCode(403);
        session(Role.WRITER).post(CANCEL).then().statusCode(403);
    }

    private RequestSpecification session(Role role) {
        return anonymous().cookie(AuthFilter.SESSION_COOKIE, token(role));
    }

    private String token(Role role) {
        return key.token("test", role, Duration.ofHours(1));
    }

    private static RequestSpecification anonymous() {
        return given().auth().none().redirects().follow(false);
    }
}
