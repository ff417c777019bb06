import pytest
from playwright.sync_api import expect

from projects import services
from projects.services import invitations, passwords
from tests.support.accessibility import PHONE, assert_accessible_everywhere, violations_on
from tests.support.people import PASSWORD


def test_a_lead_invites_someone_who_joins_on_a_phone_and_is_removed(lead, open_page):
    page = open_page(lead, permissions=["clipboard-read", "clipboard-write"])
    page.goto("/p/uk/members/")
    page.get_by_role("link", name="Invite people").click()
    page.get_by_role("button", name="Make a link").click()
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    link = page.evaluate("navigator.clipboard.readText()")
    page.reload()
    assert lead.memberships.get().project.invitations.count() == 1

    phone = open_page(viewport=PHONE, has_touch=True)
    phone.goto(link)
    phone.get_by_label("Username").fill("оля")
    phone.get_by_label("Password", exact=True).fill(PASSWORD)
    phone.get_by_label("The same password again").fill(PASSWORD)
    phone.get_by_role("button", name="Create an account and join").tap()
    phone.wait_for_url("**/p/uk/")

    page.goto("/p/uk/members/")
    remove = page.get_by_role("row", name="оля").get_by_role("button", name="Remove")
    page.once("dialog", lambda dialog: dialog.dismiss())
    remove.click()
    page.once("dialog", lambda dialog: dialog.accept())
    remove.click()
    expect(page.get_by_role("status")).to_have_text("оля is no longer a member.")


def test_htmx_passes_the_csrf_check_and_reports_an_expired_sign_in(lead, open_page, browser_errors):
    page = open_page(lead)
    page.goto("/account/")
    post = "htmx.ajax('POST', '/account/tokens/', {values: {name: 'script'}, swap: 'none'})"
    page.evaluate(post)
    assert lead.tokens.count() == 1
    page.context.clear_cookies(name="sessionid")
    page.evaluate(post)
    expect(page.get_by_text("You have been signed out.")).to_be_visible()
    assert all("401" in error for error in browser_errors)
    browser_errors.clear()


def test_an_open_form_still_works_after_signing_in_again_in_another_tab(lead, open_page):
    page = open_page(lead)
    page.goto("/account/tokens/")
    page.get_by_label("What is the token for?").fill("script")
    page.context.clear_cookies(name="sessionid")
    other = page.context.new_page()
    other.goto("/sign-in/")
    other.get_by_label("Username").fill("lead")
    other.get_by_label("Password").fill(PASSWORD)
    other.get_by_role("button", name="Sign in").click()
    expect(other.get_by_role("heading", name="Projects")).to_be_visible()
    page.evaluate("htmx.ajax('POST', location.pathname, {source: 'main form', swap: 'none'})")
    page.get_by_role("button", name="Make a token").click()
    expect(page.get_by_label("Your new token")).to_be_visible()
    assert lead.tokens.count() == 2


@pytest.mark.slow
def test_every_page_is_accessible(project, admin, lead, annotator, open_page, settings):
    settings.EMAIL_HOST = "mail.invalid"
    services.set_guidelines(project, "# Names\n- Accept Київ", by=lead)
    services.create_token(admin, "script")
    secret = invitations.invite(project, role="annotator", by=lead)[1]
    public = ["/sign-in/", "/password/", f"/join/{secret}/", passwords.password_link(lead, by=admin)]
    site = ["/", "/new/", "/account/", "/account/password/", "/account/tokens/"]
    site += ["/users/", "/users/new/", "/users/activity/", f"/users/{lead.pk}/"]
    names = ("about", "about/delete", "guidelines", "guidelines/edit", "members", "invitations", "activity")
    for page, urls in ((open_page(), public), (open_page(admin), [*site, *(f"/p/uk/{name}/" for name in names)])):
        for url in urls:
            assert page.goto(url).ok
            assert_accessible_everywhere(page)


def test_the_accessibility_check_notices_a_fault(page):
    page.goto("/sign-in/")
    page.evaluate("document.querySelector('label').remove()")
    assert [line for line in violations_on(page) if line.startswith("label ")]
