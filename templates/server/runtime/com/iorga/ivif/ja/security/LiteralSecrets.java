package com.iorga.ivif.ja.security;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Priorities;
import jakarta.annotation.Priority;
import java.util.regex.Pattern;

/**
 * Takes a secret from the environment, a .env file or the command line as it is given. It stands between those and the
 * expansion of expressions, and escapes what that would change.
 */
@Priority(Priorities.LIBRARY + 100)
public class LiteralSecrets implements ConfigSourceInterceptor {

    private static final Pattern SECRET = Pattern.compile("(?i).*(password|secret|(session|encryption)[._-]key)");
    private static final Pattern OUTSIDE = Pattern.compile(".*(Env|SysProp)ConfigSource.*");
    /** A backslash before a dollar sign has no escape, so it is written as a reference to this setting. */
    private static final String BACKSLASH = "ivif.backslash";

    @Override
    public ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        if (name.equals(BACKSLASH)) {
            return ConfigValue.builder().withName(name).withValue("\\").build();
        }
        ConfigValue found = context.proceed(name);
        if (found == null || found.getValue() == null || !found.getValue().contains("$")) {
            return found;
        }
        if (!SECRET.matcher(name).matches() || !OUTSIDE.matcher(String.valueOf(found.getSourceName())).matches()) {
            return found;
        }
        return found.withValue(found.getValue().replace("$", "$$").replace("\\", "${" + BACKSLASH + "}"));
    }
}
