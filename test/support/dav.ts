import { calendar, meeting } from './ics.ts';
import { startStandIn } from './process.ts';

export const multistatus = (...items: string[]) =>
  `<d:multistatus xmlns:d="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav" xmlns:cs="http://calendarserver.org/ns/">${items.join('')}</d:multistatus>`;

export const item = (href: string, properties: string, status = '200 OK') =>
  `<d:response><d:href>${href}</d:href><d:propstat><d:prop>${properties}</d:prop><d:status>HTTP/1.1 ${status}</d:status></d:propstat></d:response>`;

export const eventItem = (title: string, day: string) =>
  item(
    `/work/${title}.ics`,
    `<c:calendar-data>${calendar(meeting(title, `${day}T1000`, `${day}T1100`))}</c:calendar-data>`,
  );

/** A CalDAV server with one calendar. The test changes its `ctag` and `report`, and `challenge` may refuse a request. */
export async function startDavStandIn(challenge = undefined) {
  const server = {
    ctag: 1,
    report: multistatus(eventItem('Review', '20260318'), eventItem('Planning', '20260319')),
    queries: [],
  };
  const { url } = await startStandIn(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    const refusal = challenge?.(request);
    if (refusal) return response.writeHead(401, { 'www-authenticate': refusal }).end();
    if (request.method === 'REPORT') server.queries.push(body);
    const properties = `<d:resourcetype><d:collection/><c:calendar/></d:resourcetype><d:displayname>Work</d:displayname><cs:getctag>${server.ctag}</cs:getctag>`;
    response
      .writeHead(207, { 'content-type': 'application/xml' })
      .end(request.method === 'REPORT' ? server.report : multistatus(item('/work/', properties)));
  });
  return { server, address: { url: `${url}/work/`, username: 'ops', password: 'pässword 1' } };
}
