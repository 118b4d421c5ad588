/** The server logs it once, when it creates the account. */
export function passwordIn(log: string): string | undefined {
  return /with the password (\S+)/.exec(log)?.[1];
}

export function welcome(port: number, password = 'from the first start'): string {
  return `\nRunning at http://localhost:${port}\nLog in as admin, with the password ${password}\nCtrl-C stops.\n`;
}
