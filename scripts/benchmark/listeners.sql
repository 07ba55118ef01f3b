-- 5,000 members, each with whether they should hear of a post in the first one's work. Those who should come first.
with work as (select location_id, job_role_id from proficiencies join users on id = user_id where email = 'member100@example.com' limit 1)
select id, exists (select from proficiencies join work using (location_id, job_role_id) where user_id = id) as hears,
       (select location_id || '-' || job_role_id from work)
from users
order by hears desc
limit 5000;
