/** What the user has opened in Calendars, which stays so while they look at another view. */
export const shown = $state({ allCalendars: false });
