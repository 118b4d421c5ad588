/** What the extension sends to the diagram's page. With a notice, the last diagram stays. */
export type Picture = { mermaid: string } | { notice: string };
