export interface Account {
  name: string;
  roles: string[];
  disabled: boolean;
  managesAccounts: boolean;
  isNew?: boolean;
}

export interface Listing {
  accounts: Account[];
  roles: string[];
}
