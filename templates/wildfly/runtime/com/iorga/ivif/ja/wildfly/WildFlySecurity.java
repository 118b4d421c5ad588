package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.security.Guard;
import com.iorga.ivif.ja.security.ModelRoles;
import com.iorga.ivif.ja.security.Refusals;
import jakarta.ejb.EJBContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.security.Principal;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.wildfly.security.auth.server.SecurityDomain;
import org.wildfly.security.auth.server.SecurityIdentity;
import org.wildfly.security.authz.RoleMapper;
import org.wildfly.security.authz.Roles;

/** The user is the server's own security identity, so the EJB container and the runtime see the same one. */
@ApplicationScoped
public class WildFlySecurity implements SecurityService {

    interface Work {
        void serve(HttpServletRequest request) throws IOException, ServletException;
    }

    private static final ThreadLocal<Boolean> IN_REQUEST = new ThreadLocal<>();

    @Override
    public String getCurrentUserName() {
        return identity().isAnonymous() ? null : identity().getPrincipal().getName();
    }

    @Override
    public Set<String> getCurrentRoles() {
        return Guard.runAsRole().map(Set::of).orElseGet(() -> {
            Set<String> roles = new TreeSet<>();
            identity().getRoles().forEach(roles::add);
            return roles;
        });
    }

    @Override
    public boolean hasRole(String role) {
        return getCurrentRoles().contains(role) || (Guard.runAsRole().isEmpty() && !Guard.isLifted() && callerRunsAs(role));
    }

    @Override
    public boolean isInRequest() {
        return IN_REQUEST.get() != null || !identity().isAnonymous();
    }

    @Override
    public void requireLogin() {
        if (identity().isAnonymous()) {
            throw Refusals.noLogin();
        }
    }

    /** As the container does it for {@code @RunAs}. */
    @Override
    public <T> T callAs(String role, Callable<T> work) throws Exception {
        return identity().withRoleMapper("ejb", RoleMapper.constant(Roles.of(role))).runAs(work);
    }

    @Override
    public <T> T callWithAllRoles(Supplier<T> work) {
        Roles all = Roles.fromSet(Set.copyOf(Beans.get(ModelRoles.class).names()));
        return identity().withRoleMapper("ejb", own -> own.or(all)).runAsSupplier(work);
    }

    /** Serves a request as the user who logged in, or else as whoever the server itself has let in. */
    void serve(Optional<SecurityIdentity> user, HttpServletRequest request, Work work) throws IOException, ServletException {
        IN_REQUEST.set(true);
        try {
            user.orElseGet(WildFlySecurity::identity).runAs((Callable<Void>) () -> {
                work.serve(user.map(found -> identified(request, found)).orElse(request));
                return null;
            });
        } catch (IOException | ServletException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new ServletException(e);
        } finally {
            IN_REQUEST.remove();
        }
    }

    private static HttpServletRequest identified(HttpServletRequest request, SecurityIdentity user) {
        return new HttpServletRequestWrapper(request) {
            @Override
            public Principal getUserPrincipal() {
                return user.getPrincipal();
            }

            @Override
            public String getRemoteUser() {
                return user.getPrincipal().getName();
            }

            @Override
            public boolean isUserInRole(String role) {
                return user.getRoles().contains(role);
            }
        };
    }

    /** Only the container knows of a {@code @RunAs} that is written by hand. */
    private static boolean callerRunsAs(String role) {
        try {
            return InitialContext.<EJBContext>doLookup("java:comp/EJBContext").isCallerInRole(role);
        } catch (NamingException | IllegalStateException outsideAnEjb) {
            return false;
        }
    }

    private static SecurityIdentity identity() {
        return SecurityDomain.getCurrent().getCurrentSecurityIdentity();
    }
}
