import type { IHttpInterceptor, IHttpResponse, IQService } from 'angular';
import { needsLogin, showMessages } from './api';

const MARK = 'X-Requested-With';

/** Gives the `$http` calls of hand-written code what the runtime's have: the server's messages, and the login page. */
export function answerInterceptor($q: IQService): IHttpInterceptor {
  const attend = <Answer extends Partial<IHttpResponse<unknown>>>(answer: Answer): Answer => {
    if (!answer?.headers || answer.config?.headers?.[MARK] !== 'XMLHttpRequest') return answer;
    showMessages(answer.headers);
    if (answer.status === 401) needsLogin.value = true;
    return answer;
  };
  return {
    request(config) {
      if (new URL(config.url, location.href).origin === location.origin)
        config.headers = { [MARK]: 'XMLHttpRequest', ...config.headers };
      return config;
    },
    response: attend,
    responseError: (failure: IHttpResponse<unknown>) => $q.reject(attend(failure)),
  };
}
answerInterceptor.$inject = ['$q'];
