/** Indonesia's government fixes Nyepi year by year. These dates are from date-holidays, and from 2028 from vacanza/holidays. */
export const NYEPI_DATES: readonly string[] = [
  '2020-03-25',
  '2021-03-14',
  '2022-03-03',
  '2023-03-22',
  '2024-03-11',
  '2025-03-29',
  '2026-03-19',
  '2027-03-08',
  '2028-03-26',
  '2029-03-15',
  '2030-03-05',
  '2031-03-24',
  '2032-03-12',
  '2033-03-31',
  '2034-03-20',
  '2035-03-10',
];
