package com.iorga.ivif.ja.security;

import com.iorga.ivif.ja.EntityBaseService;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Runs before the transaction begins. */
@Guarded
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 100)
public class GuardInterceptor {

    private static final Map<Method, Optional<Allowed>> RULES = new ConcurrentHashMap<>();

    @AroundInvoke
    Object guard(InvocationContext call) throws Exception {
        Allowed rule = RULES.computeIfAbsent(call.getMethod(), method -> ruleOf(method, method.getDeclaringClass())).orElse(null);
        if (rule != null) {
            Guard.require(rule.value());
            return rule.runAs().isEmpty() ? call.proceed() : Guard.runAs(rule.runAs(), call::proceed);
        }
        if (call.getTarget() instanceof EntityBaseService<?, ?> service && !call.getMethod().getName().equals("identity")) {
            service.identity().requireAccess();
        }
        return call.proceed();
    }

    private static Optional<Allowed> ruleOf(Method method, Class<?> type) {
        return type == null ? Optional.empty() : Arrays.stream(type.getDeclaredMethods())
                .filter(other -> other.getName().equals(method.getName()) && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()))
                .flatMap(other -> Optional.ofNullable(other.getAnnotation(Allowed.class)).stream())
                .findFirst()
                .or(() -> ruleOf(method, type.getSuperclass()));
    }
}
