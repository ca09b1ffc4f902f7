package io.saddlepath.registry;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.saddlepath.teststack.TestStack;
import java.util.Map;

/** One PostgreSQL, and so one boot of the service, for every test class. */
@QuarkusTestResource(RealDatabase.class)
public class RealDatabase implements QuarkusTestResourceLifecycleManager {
    private TestStack stack;

    @Override
    public Map<String, String> start() {
        stack = TestStack.start(TestStack.Server.POSTGRES);
        return stack.environment();
    }

    @Override
    public void stop() {
        if (stack != null) {
            stack.close();
        }
    }
}
