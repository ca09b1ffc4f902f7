package io.saddlepath.registry;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.restassured.RestAssured;
import io.saddlepath.testkit.Released;
import io.saddlepath.testkit.TestStack;
import java.util.HashMap;
import java.util.Map;

/** One PostgreSQL, and so one boot of the service, for every test class. */
@QuarkusTestResource(RealDatabase.class)
public class RealDatabase implements QuarkusTestResourceLifecycleManager {
    /** A writer's token, which every RestAssured request carries. */
    static String token;

    private TestStack stack;

    @Override
    public Map<String, String> start() {
        stack = TestStack.start(TestStack.Server.POSTGRES);
        Map<String, String> settings = new HashMap<>(stack.environment());
        Released.FIRST.restore("registry", settings);
        settings.put("saddlepath.access.keys", stack.key().publicKey());
        return settings;
    }

    @Override
    public void inject(Object test) {
        token = stack.writerToken();
        RestAssured.authentication = RestAssured.oauth2(token);
    }

    @Override
    public void stop() {
        if (stack != null) {
            stack.close();
        }
    }
}
